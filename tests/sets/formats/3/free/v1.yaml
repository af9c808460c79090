format: 3
name: free
version: 1
model: wagner-25
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr; Tr = T/Tc, tau = 1 - Tr
origin: fitted
compound: {name: toluene, cas: 108-88-3}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 591.75, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 2286946.7845304795, source: 'fitted; 4126300 before, chemicals 1.5.2, HEOS', stated: 4126300.0}
compound_constants:
  Tb: {value: 383.745753146, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000315556958031, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.2646464721480892, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.2657, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 178.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.0393934210145, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.09213842, source: 'chemicals 1.5.2, formula'}
parameters:
  a: {value: 4.3005811959040505, stderr: 98.4683782877439, low: -194.4166513327969, high: 203.017813724605}
  b: {value: -23.35485585887166, stderr: 192.02722958280398, low: -410.88149432284507, high: 364.1717826051018}
  c: {value: 19.719498022044554, stderr: 136.9397959591846, low: -256.63619859087703, high: 296.0751946349661}
  d: {value: -20.530076893181874, stderr: 73.54816777088269, low: -168.95628854742142, high: 127.89613476105768}
  Pc: {value: 2286946.7845304795, stderr: 14909205.37326657, low: 4.42081802921194, high: 1183067378189.875}
covariance:
  order: [a, b, c, d, Pc]
  matrix:
  - [9696.021522618234, -18906.62897276588, 13469.215251521216, -7186.086392188236, -1467112664.2291958]
  - [-18906.62897276588, 36874.45690124691, -26282.06680447475, 14037.550469923162, 2859274178.5270734]
  - [13469.215251521216, -26282.06680447475, 18752.507717343113, -10041.270692084343, -2034557922.9441957]
  - [-7186.086392188236, 14037.550469923162, -10041.270692084343, 5409.332982453907, 1082499162.5466604]
  - [-1467112664.2291958, 2859274178.5270734, -2034557922.9441957, 1082499162.5466604, 222284404862240.78]
  factor:
  - [98.46837828774389, 0.0, 0.0, 0.0, 0.0]
  - [-192.00711234947946, 2.7795158681494474, 0.0, 0.0, 0.0]
  - [136.7872152028495, -6.457458025148901, 0.25828326677063673, 0.0, 0.0]
  - [-72.97862031594634, 9.043416552246413, -1.2814106543514474, 0.16900601268227433, 0.0]
  - [-14899327.984685656, -540656.6580273401, -44939.80789155473, -8522.707535926891, 5349.977320747324]
scatter: {deviations: log, scale: 0.016037800651720106, dof: 42}
range:
  T: [303.03, 415.06]
statistics: {'n': 47, dof: 42, aad_percent: 0.9175647650279533, max_percent: 4.316486907438688, bias_percent: 0.011373562224467565, rms_percent: 1.4927327353768738,
  rss: 0.010802864089261182, r_squared: 0.9997825760490658, aicc: -379.6703046486655}
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: covariance
  within:
    T: [300.0, 420.0]
  free: [Pc]
  positive: [Pc]
warnings:
- {code: undetermined-constant, message: 'These data cannot determine the critical pressure. The fit gives Pc = 2290000 Pa, with a standard error of 652 %. Do not
    quote this value or use the curve outside the range of the data. Use Pc = 4126300 Pa (chemicals 1.5.2, HEOS) instead of fitting it.'}
- {code: clustered-residuals, message: 'The data points of each source share a bias, so the intervals are too narrow. Fit with --labs source, which estimates a bias
    for each (--cluster source only widens the intervals).'}
- code: outliers
  message: The deviation in lines 18, 42, 43, 47, 50, 61 and 63 is too large for the scatter of the other data points, and it distorts the curve. Check for mistakes
    there, or leave out the outliers with --exclude.
  lines: [18, 42, 43, 47, 50, 61, 63]
- {code: ill-determined, message: 'The coefficients are strongly correlated (condition number 4.9e+04). Use them only together, with all their digits, and within
    the range of the data.'}
- {code: indistinct-from-zero, message: 'The confidence intervals of a, b, c and d include zero. If you need meaningful values of the individual coefficients, fit
    wagner-25 and hold d with --fix, choose a simpler model, or widen the range of the data.'}
data:
  file: v1.csv
  sha256: 85eb23294ed401871addde361850e618d2df5e0bfa02b7963d55b1a1867cedf0
  source: toluene.csv
  units: {T: K, P: kPa}
  notes: [Skipped the text on line 1., 'Only T from 300 up to 420 K was fitted, which leaves out 14 of 61 data points.']
  left_out: {outside the range asked for: 14}
checks:
- {T: 303.03, P: 4874.572409088077}
- {T: 351.17, P: 36493.120292436935}
- {T: 415.06, P: 228880.95967038602}
provenance: {created: '2026-12-21T06:22:44Z', fitlab: 0.2.0, numpy: 2.4.6}
