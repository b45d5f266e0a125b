name: Four-qubit code
n: 4
k: 2
d: 2
canonical_hash: 0abc
h:
  - [1, 1, 1, 1, 0, 0, 0, 0]
  - [0, 0, 0, 0, 1, 1, 1, 1]
logical:
  - [1, 1, 0, 0, 0, 0, 0, 0]
tags: [CSS]
