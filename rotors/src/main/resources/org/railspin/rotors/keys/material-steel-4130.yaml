# From L. Ripoll Masferrer, "Análisis y diseño de volantes de inercia de materiales compuestos",
# 2005, whose prices are in US dollars.
name: steel-4130
youngsModulus: 210 GPa
poissonRatio: 0.30
shearModulus: 80.8 GPa
density: 7860 kg/m3
tensileStrength: 1050 MPa
shearStrength: 664 MPa
thermalExpansion: 11.7 ppm/K
pricePerKg: 3.3
