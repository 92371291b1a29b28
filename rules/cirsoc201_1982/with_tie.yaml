group: with_tie

fields:
  tie_steel:
    grades: {AL 220: 220 MPa, ADN 420: 420 MPa, ADM 420: 420 MPa, AM 500: 500 MPa}
    only_grades: true

examples:
  tie_of_adn_420: {kind: footing, given: {tie_steel: ADN 420}, expect: {tie_steel: 420 MPa}}
  tie_of_adm_420: {kind: footing, given: {tie_steel: ADM 420}, expect: {tie_steel: 420 MPa}}
  tie_of_am_500: {kind: footing, given: {tie_steel: AM 500}, expect: {tie_steel: 500 MPa}}
