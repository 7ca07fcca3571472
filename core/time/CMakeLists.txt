luciole_layer(time USES flow)
