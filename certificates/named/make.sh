#!/usr/bin/env bash
# The named codes. This folder keeps its SMT-LIB files and one Lean file, as samples to read and run.
set -euo pipefail
for code in steane shor five-qubit golay gross "toric(5)" "surface(5)"; do
  certify prove "$code"
done
certify prove two-gross
rm -f two-gross.smt2
find . -name '*.lean' ! -name steane.lean -delete
