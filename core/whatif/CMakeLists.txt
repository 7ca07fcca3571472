luciole_layer(whatif USES time)
