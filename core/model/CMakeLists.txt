luciole_layer(model USES base)
