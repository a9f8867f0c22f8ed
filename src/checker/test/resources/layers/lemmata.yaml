format: 1
sources: java
classpath: [first, second]
modules: [far, modules.jar]
