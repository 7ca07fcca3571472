luciole_layer(search USES base)
