luciole_layer(topology USES model)
