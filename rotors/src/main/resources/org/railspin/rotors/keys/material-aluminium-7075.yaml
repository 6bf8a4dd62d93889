# From L. Ripoll Masferrer, "Análisis y diseño de volantes de inercia de materiales compuestos",
# 2005, whose prices are in US dollars.
name: aluminium-7075
youngsModulus: 70 GPa
poissonRatio: 0.33
shearModulus: 26.9 GPa
density: 2700 kg/m3
tensileStrength: 450 MPa
shearStrength: 231 MPa
thermalExpansion: 23 ppm/K
pricePerKg: 9.3
