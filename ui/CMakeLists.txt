luciole_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(luciole_ui STATIC ${sources})
luciole_compile_by_folder(luciole_ui)
# The moc of Qt 6.4 cannot parse <concepts> unless another standard header comes first.
set_target_properties(luciole_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF AUTOMOC_MOC_OPTIONS "--include;cstddef")
target_link_libraries(luciole_ui
    PUBLIC luciole_core Qt6::Widgets
    PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 $<TARGET_NAME_IF_EXISTS:Qt6::DBus>)
target_compile_definitions(luciole_ui PRIVATE LUCIOLE_VERSION="${PROJECT_VERSION}")
if(NOT LUCIOLE_UNITY)
    target_precompile_headers(luciole_ui PRIVATE <QtWidgets> <complex> <stop_token> <thread> <unordered_set> <variant>)
endif()

# Lowest first: a layer can only use those listed before it.
luciole_window_layer(common)
luciole_window_layer(document USES common)
luciole_window_layer(editing USES document)
luciole_window_layer(diagram USES editing)
luciole_window_layer(export USES diagram)
luciole_window_layer(import USES export)
luciole_window_layer(plots USES export)
luciole_window_layer(panels USES plots)
luciole_window_layer(learn USES panels)
luciole_window_layer(report USES panels)
luciole_window_layer(window USES import learn report)
luciole_require_layers(ui)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/lessons/*/*.lesson)
qt_add_resources(luciole_ui resources PREFIX / BASE ${resources} FILES ${files} ${resources}/window.qss)

# Qt's own CMake package for lrelease would bring in the whole of Qt Designer.
find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
set(french ${CMAKE_CURRENT_BINARY_DIR}/luciole_fr.qm)
add_custom_command(OUTPUT ${french}
    COMMAND ${LRELEASE} -silent ${resources}/translations/luciole_fr.ts -qm ${french}
    DEPENDS ${resources}/translations/luciole_fr.ts)
qt_add_resources(luciole_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${french})
