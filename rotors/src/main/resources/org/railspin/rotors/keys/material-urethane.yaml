# From L. Ripoll Masferrer, "Análisis y diseño de volantes de inercia de materiales compuestos",
# 2005, whose prices are in US dollars.
name: urethane
youngsModulus: 15 MPa
poissonRatio: 0.48
shearModulus: 5 MPa
density: 1034 kg/m3
tensileStrength: 41 MPa
shearStrength: 24 MPa
thermalExpansion: 233 ppm/K
cures: true
