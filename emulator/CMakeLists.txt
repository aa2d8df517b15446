wordtime_add_folders(*)

foreach(library IN ITEMS instructions cpu tuned serial machine debug study)
    wordtime_optimise(wordtime_${library})
endforeach()
