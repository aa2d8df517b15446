# Assembles each rom/*.asm and rom/models/hp*.asm during the build, and embeds the results and the sources in wordtime::roms.

wordtime_library(roms PUBLIC wordtime::program wordtime::microcode)
wordtime_optimise_sources(builtin.cpp) # every run unpacks a ROM
add_subdirectory(embed)

set(declarations "")
set(entries "")

# Runs the embedder in the project's root, so that source maps hold paths such as rom/scientific.asm.
function(embed kind name)
    string(MAKE_C_IDENTIFIER "${kind}_${name}" symbol)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${symbol}.cpp)
    add_custom_command(OUTPUT ${output}
                       COMMAND wordtime_embed ${kind} ${symbol} ${output} ${ARGN}
                       DEPENDS wordtime_embed ${profile}
                       DEPFILE ${output}.d
                       WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                       COMMENT "Embedding ${kind} ${name}"
                       VERBATIM)
    target_sources(wordtime_roms PRIVATE ${output})
    set_source_files_properties(${output} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                                                     SKIP_PRECOMPILE_HEADERS ON)
    set(declarations "${declarations}extern const std::string_view ${symbol};\n" PARENT_SCOPE)
    set(entries "${entries}        {\"${kind}\", \"${name}\", ${symbol}},\n" PARENT_SCOPE)
endfunction()

file(GLOB roms CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/rom/*.asm)
foreach(source IN LISTS roms)
    get_filename_component(name ${source} NAME_WLE)
    # A profile that has just been recorded is in no DEPFILE yet.
    file(GLOB profile CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/rom/${name}.profile)
    embed(rom ${name} rom/${name}.asm)
endforeach()
unset(profile)

file(GLOB models CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/rom/models/hp*.asm)
foreach(source IN LISTS models)
    get_filename_component(name ${source} NAME_WLE)
    string(REGEX REPLACE "^hp" "" number ${name})
    embed(model ${number} rom/models/${name}.asm)
endforeach()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/rom/*.asm
     ${PROJECT_SOURCE_DIR}/rom/*.profile)
embed(sources all ${sources})

configure_file(embedded.cpp.in embedded.cpp @ONLY)
target_sources(wordtime_roms PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
