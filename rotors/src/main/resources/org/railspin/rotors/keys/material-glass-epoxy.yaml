# From L. Ripoll Masferrer, "Análisis y diseño de volantes de inercia de materiales compuestos",
# 2005, whose prices are in US dollars.
name: glass-epoxy
youngsModulus: 38.6 GPa
youngsModulusAcross: 8.27 GPa
poissonRatio: 0.26
poissonRatioAcross: 0.60
shearModulus: 4.14 GPa
density: 1800 kg/m3
tensileStrength: 1062 MPa
compressiveStrength: 610 MPa
tensileStrengthAcross: 31 MPa
compressiveStrengthAcross: 118 MPa
shearStrength: 72 MPa
thermalExpansion: 8.6 ppm/K
thermalExpansionAcross: 22.1 ppm/K
swelling: 0
swellingAcross: 0.6
pricePerKg: 8.1
