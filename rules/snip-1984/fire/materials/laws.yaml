# The textbook's tables, on normative strengths that are not raised to their means.
let:
  convection_standard: "25"
  emissivity: "0.7"
  book_row: >-
    "At-III" if steel_grade in ("AT-III", "AT-IIIC") or steel_class in ("A-IIIv", "A-IIIv-stress")
    else steel_class if steel_class in ("A-I", "A-II", "A-III", "A-IV", "A-V", "Vr-II") else ""
  weakest_row: min(book_steel("Vr-II", theta), book_steel("At-V", theta))
  steel_factor: >-
    0 if theta > 800 else min(book_steel("A-V", theta), book_steel("At-V", theta)) if steel_grade == "AT-V"
    else book_steel(book_row, theta) if book_row != "" else weakest_row if unlisted_steel else 0
  compressive_limit: f_k if f_k <= 400 else f_cd
  steel_modulus: E_0 * book_modulus(theta)
