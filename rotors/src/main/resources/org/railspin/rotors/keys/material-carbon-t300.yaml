# From L. Ripoll Masferrer, "Análisis y diseño de volantes de inercia de materiales compuestos",
# 2005, whose prices are in US dollars.
name: carbon-t300
youngsModulus: 130 GPa
youngsModulusAcross: 9 GPa
poissonRatio: 0.30
poissonRatioAcross: 0.52
shearModulus: 4.55 GPa
density: 1600 kg/m3
tensileStrength: 1800 MPa
compressiveStrength: 1400 MPa
tensileStrengthAcross: 80 MPa
compressiveStrengthAcross: 168 MPa
shearStrength: 48 MPa
thermalExpansion: -0.3 ppm/K
thermalExpansionAcross: 28.1 ppm/K
swelling: 0
swellingAcross: 0.6
pricePerKg: 38.5
