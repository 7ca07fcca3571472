luciole_layer(whatif USES flow)
