extends: ../../examples/corrugation-193mm.yaml
contact: {hertzConstant: 1e11}
