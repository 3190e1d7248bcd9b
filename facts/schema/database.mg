# The files by which code reaches a database, and that are not code themselves.

Decl sql_file(File, Text)
  descr [
    doc("A .sql file whose name the code mentions, and its text."),
    example('sql_file("src/sql/report.sql", "SELECT * FROM orders")')]
  bound [/string, /string].

Decl prisma_model(Model, Table)
  descr [
    doc("A model or view of a Prisma schema, and its table: that of @@map, or else its own name."),
    example('prisma_model("Order", "orders")')]
  bound [/string, /string].

Decl prisma_relation(Model, Field, Other)
  descr [
    doc("A field of a Prisma model that holds rows of another."),
    example('prisma_relation("Order", "customer", "Customer")')]
  bound [/string, /string, /string].
