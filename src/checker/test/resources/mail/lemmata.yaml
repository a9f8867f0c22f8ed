format: 1
sources: [java]
