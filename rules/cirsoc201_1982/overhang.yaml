# Perles, Hormigón armado II, ch. 14. He prints the tie's force as R / cos α; equilibrium gives R / tan α.
kind: overhang

not_checked:
  - es: "Cuerpos salientes: la flexión de las vigas del piso, los nudos, el empuje sobre la columna y el pórtico de una ochava."
    en: "Overhangs: the bending of the floor's beams, the nodes, the thrust on the column, and the frame of a chamfered corner."

borrow:
  - {from: tie, only: [crack_free]}

fields:
  crack_free:
    default: "no"
    default_text: {es: los tensores pueden fisurarse, en: the ties may crack}

samples:
  floor: {concrete: H-21, steel: ADN 420, load: 210 kN, angle: 40 deg, span: 2.5 m, cover: 2 cm, tie_width: 20 cm,
          tie_depth: 30 cm, tie_bars: 6Ø16, strut_width: 25 cm, strut_depth: 30 cm, strut_bars: 4Ø16,
          strut_stirrups: Ø6 c/18}

examples:
  typical:
    like: floor
    expect: {strut_force: 326.7 kN, tie_force: 250.3 kN, strut_length: 3.264 m, tie.strength: PASS 0.8644,
             tie.stress: N/A, column.interaction: PASS}
  vertical_tie:
    like: floor
    given: {arrangement: vertical_tie, hanger_width: 20 cm, hanger_depth: 20 cm, hanger_bars: 4Ø20}
    expect: {strut_force: 653.4 kN, tie_force: 500.5 kN, hanger/tension: 210 kN, tie.strength: FAIL 1.729,
             strut/buckling_length: 3.264 m}
  hung_floor_stated: {like: floor, given: {lower_load: 100 kN}, expect: {head_load: 310 kN}}
  inclined_tie:
    like: floor
    given: {arrangement: inclined_tie, lower_load: 180 kN, hanger_width: 20 cm, hanger_depth: 20 cm, hanger_bars: 4Ø20,
            prop_width: 20 cm, prop_depth: 40 cm, prop_bars: 4Ø16, prop_stirrups: Ø6 c/18}
    expect: {strut_force: 326.7 kN, hanger/tension: 280.0 kN, prop/axial: 214.5 kN, strut/buckling_length: 1.632 m,
             strut/buckling_length_y: 3.264 m, tie.strength: PASS 0.9285}
  typical_with_a_hung_floor: {like: floor, given: {arrangement: typical, lower_load: 100 kN},
                              expect: {tie.strength: ERROR}}
  typical_with_none: {like: floor, given: {arrangement: typical, lower_load: 0}, expect: {tie.strength: PASS}}
