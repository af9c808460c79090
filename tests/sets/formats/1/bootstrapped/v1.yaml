format: 1
name: bootstrapped
version: 1
model: clausius-clapeyron
equation: ln(P/Pa) = A - B/(T/K)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 25.770845418422255, stderr: 0.008333526183598231, low: 25.753731863035732, high: 25.788158502261965}
  B: {value: 5005.975147637203, stderr: 2.7269277408040136, low: 5000.602258398674, high: 5011.496283404833}
covariance:
  order: [A, B]
  matrix:
  - [6.94476586527173e-05, 0.022663753107712417]
  - [0.022663753107712417, 7.436134903566481]
  factor:
  - [0.008333526183598233, 0.0]
  - [2.7195874361465924, 0.19994769496066178]
scatter:
  deviations: log
  scale: 1.0
  dof: null
  stated:
    along: T
    at: [290.0, 293.48, 296.96, 300.43, 303.91, 307.39, 310.87, 314.35, 317.83, 321.3, 324.78, 328.26, 331.74, 335.22, 338.7, 342.17, 345.65, 349.13, 352.61, 356.09,
      359.57, 363.04, 366.52, 370.0]
    sigma: [0.0029063732613659955, 0.0030236855367041827, 0.0029985007496251873, 0.0030160857908847183, 0.0030367166651329713, 0.002889286165736678, 0.003015075376884422,
      0.002991183879093199, 0.003006322118572881, 0.0029847405141215535, 0.002991372252660747, 0.0029884198729921555, 0.0030008017409231475, 0.002999552014958805,
      0.0030035068879306005, 0.003004651431543062, 0.0029964791370140085, 0.0029987442082016194, 0.0029994170412020234, 0.0029990412900794006, 0.0030028516288849844,
      0.0029980663731584882, 0.003002600765719006, 0.003002191452353109]
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 22, aad_percent: 1.040817119936557, max_percent: 4.896032604812373, bias_percent: 0.022560038583707236, rms_percent: 1.4788339091626916,
  rss: 618.8986936952056, r_squared: 0.999816384348894, aicc: 623.4701222666341}
fit: {weights: uncertainty, loss: linear, level: 0.95, intervals: bootstrap, absolute_sigma: true, seed: 7, samples: 200}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
- {code: uncertainty-mismatch, message: 'The scatter is 5.3 times the stated uncertainties, and the intervals, which take them as they stand, are off by that factor;
    drop absolute_sigma.'}
data: {file: v1.csv, sha256: d94869ba2736eb5604ae7a432497fc294ad5a559ad37b1c1a45d45b9fa4515d3, source: a table in memory}
checks:
- {T: 290.0, P: 4958.5178312025755}
- {T: 331.74, P: 43511.8897910869}
- {T: 370.0, P: 207146.77050179575}
provenance: {created: '2026-12-20T01:41:54Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Simulated data, kept to test the format.'}
