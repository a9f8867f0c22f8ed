format: 1
sources: [java]
classpath: [common]
modules: [common]
