amend: true
document: textbook
clause: "—"
clause_recalled: false
