amend: true
document: fz-123
clause: Table 21
evidence: secondary
