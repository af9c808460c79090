format: 1
name: kemme-energy-alkyl-chlorides
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 3759.1856611003836, stderr: 99.30406213221183, low: 3557.150027593539, high: 3961.221294607228}
  C: {value: 2012.2372526790398, stderr: 62.421234241792284, low: 1885.240296728445, high: 2139.234208629635}
  D: {value: -133.27327676980912, stderr: 10.248328695260756, low: -154.12365827360614, high: -112.42289526601209}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [9861.296755958187, -4304.006947480934, -3.1875285108308715e-13]
  - [-4304.006947480934, 3896.410484268701, -428.85652089454527]
  - [-3.1875285108308715e-13, -428.85652089454527, 105.02824104610507]
  factor:
  - [99.30406213221183, 0.0, 0.0]
  - [-43.3417007831024, 44.92112484674357, 0.0]
  - [-3.2098671921265895e-15, -9.546878497759483, 3.7263054081922364]
scatter: {deviations: absolute, scale: 879.1110548033481, dof: 33}
range:
  P: [666.6118421052631, 101325.0]
  'N': [1.0, 5.0]
statistics: {'n': 36, dof: 33, aad_percent: 2.5801767767251387, max_percent: 8.155609071600756, bias_percent: 0.15146738718769714, rms_percent: 3.210005161283185,
  rss: 25503596.14035603, r_squared: 0.9726531997342815, aicc: 494.239521706937}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data: {file: v1.csv, sha256: fb7c3dff255b7dfe3dd9f2fbdc04557c4c9ff45224beee39c1987bc9b53a4027, source: values calculated from vasta_antoine.csv}
checks:
- {P: 101325.0, 'N': 1.0, Uvap: 20448.793026052903}
- {P: 666.6118421052631, 'N': 2.0, Uvap: 27662.95573744593}
- {P: 666.6118421052631, 'N': 5.0, Uvap: 37698.58720715007}
provenance: {created: '2026-12-20T01:20:58Z', fitlab: 0.1.0, numpy: 2.4.6}
