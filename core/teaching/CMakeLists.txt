luciole_layer(teaching USES study)
