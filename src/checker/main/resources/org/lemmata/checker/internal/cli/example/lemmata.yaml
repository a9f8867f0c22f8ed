format: 1

# The folders of the Java that is checked. Lemmata compiles them itself.
sources: [src/main/java]
