# Force against corrugation wavelength for the three models. In the report, pick "Std dev":
#   railspin sweep examples/sweep-corrugation.yaml \
#     --vary defects.0.wavelength=150mm:250mm:51 --vary wheelset.model=rigid,non-rotating,rotating
extends: corrugation-193mm.yaml
name: Force against corrugation wavelength for the three models
solver: {method: split}
