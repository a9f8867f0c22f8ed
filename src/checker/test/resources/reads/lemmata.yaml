format: 1
sources: java
classpath: link.jar
modules: overrides.jar
