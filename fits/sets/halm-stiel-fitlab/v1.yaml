format: 1
name: halm-stiel-fitlab
version: 1
model: halm-stiel
equation: Hvap/(cal/mol) = (T/K)*(S0 + omega*S1 + chi*S2); S0 and S1 are Pitzer's tables, S2 = (a*tau^0.38 + b*tau^2)/Tr, Tr = T/Tc, tau = 1 - Tr
origin: fitted
units: {Hvap: J/mol, T: K, Tc: K}
constants: {}
parameters:
  a: {value: -4.977495501375793, stderr: 4.442524206388452, low: -14.18788514176223, high: 4.232894139010646}
  b: {value: -128.0129620040425, stderr: 21.132317591837285, low: -172.04882404962038, high: -83.9770999584646}
covariance:
  order: [a, b]
  matrix:
  - [19.736021324347355, -43.564184112976804]
  - [-43.564184112976804, 446.5748468022755]
  factor:
  - [4.442524206388451, 0.0]
  - [-9.806178219655052, 18.71934068087438]
scatter: {deviations: relative, scale: 0.024270281784044098, dof: 20.060815064863313, scale_dof: 283.54173890612407}
range:
  T: [53.49, 759.05]
  Tc: [126.192, 799.0002]
  omega: [-0.00219, 1.142605]
  chi: [-0.06855, 0.04374]
  Tr: [0.35, 0.9500000583280158]
statistics: {'n': 2280, dof: 2278, aad_percent: 1.7721986504401523, max_percent: 17.650988596344387, bias_percent: -1.4352872900226352, rms_percent: 2.4104204346071567,
  rss: 1.32470888111836, r_squared: 0.9984404867814833, aicc: -16981.672092936682}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance, cluster: compound}
warnings:
- {code: indistinct-from-zero, message: 'a cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- code: outliers
  message: The scatter of the other points does not explain lines 822, 823, 842, 861, 862, 863, 921, 1061 and 1462; check for a misreading, or fit with loss='huber'.
  lines: [822, 823, 842, 861, 862, 863, 921, 1061, 1462]
data:
  file: v1.csv
  sha256: bd78ddf7bb3e8bcf312d9e238c406c9e58a11b39e2946daed64815e63af43edc
  source: reference_saturation.csv, calculated with CoolProp
  units: {T: K, P: Pa, V: cm3/mol, Hvap: J/mol}
checks:
- {T: 119.88, Tc: 126.192, omega: 0.0372, chi: 0.0041, Hvap: 2615.415262813252}
- {T: 281.15, Tc: 433.7396, omega: 0.1961, chi: 2.0e-05, Hvap: 22621.703396825178}
- {T: 270.21, Tc: 772.0, omega: 1.142605, chi: 0.04374, Hvap: 101465.16533353068}
provenance: {created: '2026-12-20T01:38:10Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'The polar function is fitlab''s own fit to reference fluids, not Halm and Stiel''s
    table.'}
