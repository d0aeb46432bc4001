num_classes: 3
max_hierarchy_depth: 2
avg_class_depth: 1.5
num_relations: 2
num_entities: 4
num_triples: 4
format: ntriples
kg_check_reasoner: false
