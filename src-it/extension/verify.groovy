for (module in ['.', 'core']) {
  def report = new File(basedir, "$module/target/doctest-reports/report.json").text
  assert report.findAll(/"status": "(\w+)"/) { it[1] } == ['passed']
}
