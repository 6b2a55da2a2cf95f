copy: {from: "../fonts/{file|before:-}-Bold.ttf", fields: [usWeightClass, name.2]}
