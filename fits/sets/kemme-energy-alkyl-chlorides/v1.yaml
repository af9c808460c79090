format: 1
name: kemme-energy-alkyl-chlorides
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 3759.1856611003836, stderr: 99.30406213221181, low: 3557.150027593539, high: 3961.221294607228}
  C: {value: 2012.2372526790398, stderr: 62.421234241792284, low: 1885.240296728445, high: 2139.234208629635}
  D: {value: -133.27327676980912, stderr: 10.248328695260756, low: -154.12365827360614, high: -112.42289526601209}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [9861.296755958183, -4304.0069474809325, -3.731352686248536e-13]
  - [-4304.0069474809325, 3896.4104842687016, -428.8565208945452]
  - [-3.731352686248536e-13, -428.8565208945452, 105.02824104610504]
  factor:
  - [99.30406213221181, 0.0, 0.0]
  - [-43.34170078310238, 44.92112484674359, 0.0]
  - [-3.757502569512891e-15, -9.546878497759478, 3.7263054081922435]
scatter: {deviations: absolute, scale: 879.1110548033481, dof: 33}
range:
  P: [666.6118421052631, 101325.0]
  'N': [1.0, 5.0]
statistics: {'n': 36, dof: 33, aad_percent: 2.5801767767251387, max_percent: 8.155609071600756, bias_percent: 0.15146738718769714, rms_percent: 3.210005161283185,
  rss: 25503596.14035603, r_squared: 0.9726531997342815, aicc: 494.239521706937}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data: {file: v1.csv, sha256: fb7c3dff255b7dfe3dd9f2fbdc04557c4c9ff45224beee39c1987bc9b53a4027, source: values calculated from vasta_antoine.csv}
checks:
- {P: 101325.0, 'N': 1.0, Uvap: 20448.793026052903}
- {P: 666.6118421052631, 'N': 2.0, Uvap: 27662.95573744593}
- {P: 666.6118421052631, 'N': 5.0, Uvap: 37698.58720715007}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
