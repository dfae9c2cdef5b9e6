amend: true
document: sp-468
clause: "8"
