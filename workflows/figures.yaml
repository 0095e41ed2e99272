# Figures for one column of a journal: an Arrhenius plot with measured points, a mobility and a heat
# map, each as SVG, PDF and PNG. The measured points are invented.
parameters:
  size: [4, 5, 7]
  temperature: {from: 400, to: 700, step: 50}
  field: {from: 0.01, to: 0.09, step: 0.02}
  attempt_frequency: 10 THz
  lattice_constant: 2.55 Å
stages: [transport]
derived:
  mobility: velocity_nm_per_s / field
formats: [svg, pdf, png]
plots:
  - name: arrhenius
    x: 1000/temperature
    y: diffusion_nm2_per_s
    where: {field: 0.01}
    data: {file: figures.csv, label: invented data}
    size: [86, 65]
  - name: mobility
    x: field
    y: mobility / 1e8
    where: {temperature: 500}
    y_label: '$v/E$ (10⁸ nm s⁻¹ eV⁻¹)'
    y_range: [0, null]
    colours: [black, "#d55e00", teal]
    legend: top-left
    size: [86, 65]
  - name: map
    x: temperature
    y: field
    z: velocity_nm_per_s
    where: {size: 7}
    size: [86, 65]
