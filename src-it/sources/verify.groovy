def log = new File(basedir, 'build.log').text
assert log.contains('README.md:4: Letter has no method ounces')
assert log.contains('office/office/Parcel.java:7: Parcel has no method ounces')
