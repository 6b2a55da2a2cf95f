upgrade: 5
family: Brand Sans
embedding: installable
