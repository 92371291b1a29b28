# Each row of the tables of loads, read through a stair.
kind: stair

examples:
  finish_granite: {given: {finish: granite}, expect: {finish_weight: 2800 kgf/m3}}
  finish_marble: {given: {finish: marble}, expect: {finish_weight: 2800 kgf/m3}}
  finish_slate: {given: {finish: slate}, expect: {finish_weight: 2800 kgf/m3}}
  finish_limestone: {given: {finish: limestone}, expect: {finish_weight: 2800 kgf/m3}}
  finish_sandstone: {given: {finish: sandstone}, expect: {finish_weight: 2400 kgf/m3}}
  finish_travertine: {given: {finish: travertine}, expect: {finish_weight: 2400 kgf/m3}}
  finish_mosaic: {given: {finish: mosaic}, expect: {finish_weight: 2200 kgf/m3}}
  finish_ceramic: {given: {finish: ceramic}, expect: {finish_weight: 2000 kgf/m3}}
  finish_asphalt: {given: {finish: asphalt}, expect: {finish_weight: 1400 kgf/m3}}
  finish_cement_mortar: {given: {finish: cement_mortar}, expect: {finish_weight: 2100 kgf/m3}}
  finish_brick: {given: {finish: brick}, expect: {finish_weight: 1800 kgf/m3}}
  finish_pressed_brick: {given: {finish: pressed_brick}, expect: {finish_weight: 2100 kgf/m3}}
  finish_pitch_pine: {given: {finish: pitch_pine}, expect: {finish_weight: 900 kgf/m3}}
  finish_oak: {given: {finish: oak}, expect: {finish_weight: 750 kgf/m3}}
  finish_viraro: {given: {finish: viraro}, expect: {finish_weight: 970 kgf/m3}}
  finish_lapacho: {given: {finish: lapacho}, expect: {finish_weight: 1150 kgf/m3}}
  finish_quebracho: {given: {finish: quebracho}, expect: {finish_weight: 1300 kgf/m3}}
  finish_steel: {given: {finish: steel}, expect: {finish_weight: 7850 kgf/m3}}
  finish_aluminium: {given: {finish: aluminium}, expect: {finish_weight: 2700 kgf/m3}}
  screed_lime_rubble: {given: {screed: lime_rubble}, expect: {screed_load: 80 kgf/m2}}
  screed_cement_rubble: {given: {screed: cement_rubble}, expect: {screed_load: 90 kgf/m2}}
  screed_expanded_clay: {given: {screed: expanded_clay}, expect: {screed_load: 90 kgf/m2}}
  screed_plain_concrete: {given: {screed: plain_concrete}, expect: {screed_load: 115 kgf/m2}}
  screed_rubble: {given: {screed: rubble}, expect: {screed_load: 65 kgf/m2}}
  screed_dry_sand: {given: {screed: dry_sand}, expect: {screed_load: 80 kgf/m2}}
  screed_damp_sand: {given: {screed: damp_sand}, expect: {screed_load: 90 kgf/m2}}
  screed_gravel: {given: {screed: gravel}, expect: {screed_load: 85 kgf/m2}}
  screed_damp_earth: {given: {screed: damp_earth}, expect: {screed_load: 90 kgf/m2}}
  screed_saturated_earth: {given: {screed: saturated_earth}, expect: {screed_load: 105 kgf/m2}}
  ceiling_none: {given: {ceiling: none}, expect: {ceiling_load: 0 kgf/m2}}
  ceiling_plaster: {given: {ceiling: plaster}, expect: {ceiling_load: 5 kgf/m2}}
  ceiling_fibre_board: {given: {ceiling: fibre_board}, expect: {ceiling_load: 10 kgf/m2}}
  ceiling_fibre_cement: {given: {ceiling: fibre_cement}, expect: {ceiling_load: 15 kgf/m2}}
  ceiling_plasterboard: {given: {ceiling: plasterboard}, expect: {ceiling_load: 20 kgf/m2}}
  ceiling_lath: {given: {ceiling: lath}, expect: {ceiling_load: 20 kgf/m2}}
  ceiling_metal_lath: {given: {ceiling: metal_lath}, expect: {ceiling_load: 50 kgf/m2}}
  use_dwelling: {given: {use: dwelling}, expect: {use_load: 200 kgf/m2, stair_load: 300 kgf/m2}}
  use_dwelling_corridor: {given: {use: dwelling_corridor}, expect: {use_load: 300 kgf/m2, stair_load: 300 kgf/m2}}
  use_balcony: {given: {use: balcony}, expect: {use_load: 300 kgf/m2, stair_load: 300 kgf/m2}}
  use_roof: {given: {use: roof}, expect: {use_load: 100 kgf/m2, stair_load: 300 kgf/m2}}
  use_accessible_roof: {given: {use: accessible_roof}, expect: {use_load: 200 kgf/m2, stair_load: 300 kgf/m2}}
  use_terrace: {given: {use: terrace}, expect: {use_load: 300 kgf/m2, stair_load: 300 kgf/m2}}
  use_public: {given: {use: public}, expect: {use_load: 400 kgf/m2, stair_load: 400 kgf/m2}}
  use_office: {given: {use: office}, expect: {use_load: 250 kgf/m2, stair_load: 400 kgf/m2}}
  use_classroom: {given: {use: classroom}, expect: {use_load: 350 kgf/m2, stair_load: 400 kgf/m2}}
  use_archive: {given: {use: archive}, expect: {use_load: 500 kgf/m2, stair_load: 400 kgf/m2}}
  use_washroom: {given: {use: washroom}, expect: {use_load: 200 kgf/m2, stair_load: 400 kgf/m2}}
  use_kitchen: {given: {use: kitchen}, expect: {use_load: 400 kgf/m2, stair_load: 400 kgf/m2}}
  use_dining: {given: {use: dining}, expect: {use_load: 300 kgf/m2, stair_load: 400 kgf/m2}}
  use_dormitory: {given: {use: dormitory}, expect: {use_load: 250 kgf/m2, stair_load: 400 kgf/m2}}
  use_laundry: {given: {use: laundry}, expect: {use_load: 300 kgf/m2, stair_load: 400 kgf/m2}}
  use_changing_room: {given: {use: changing_room}, expect: {use_load: 250 kgf/m2, stair_load: 400 kgf/m2}}
  use_plant_room: {given: {use: plant_room}, expect: {use_load: 750 kgf/m2, stair_load: 400 kgf/m2}}
  use_gymnasium: {given: {use: gymnasium}, expect: {use_load: 500 kgf/m2, stair_load: 400 kgf/m2}}
  use_seated_hall: {given: {use: seated_hall}, expect: {use_load: 300 kgf/m2, stair_load: 400 kgf/m2}}
  use_hall: {given: {use: hall}, expect: {use_load: 350 kgf/m2, stair_load: 400 kgf/m2}}
  use_seated_stand: {given: {use: seated_stand}, expect: {use_load: 500 kgf/m2, stair_load: 400 kgf/m2}}
  use_stand: {given: {use: stand}, expect: {use_load: 750 kgf/m2, stair_load: 400 kgf/m2}}
  use_car_ramp: {given: {use: car_ramp}, expect: {use_load: 500 kgf/m2, stair_load: 400 kgf/m2}}
