group: least_cover

quantities:
  ground_cover: {formula: 75 mm}
