luciole_layer(layout USES model)
