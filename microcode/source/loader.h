// Finds, reads and decodes the source files, each once.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "microcode/assembler.h"
#include "microcode/source/workspace.h"

namespace wordtime::assembler {

class Loader {
public:
    Loader(Workspace& workspace, const SourceReaders& readers, std::vector<std::string>& files_read)
        : workspace_(workspace), readers_(readers), files_read_(files_read) {}

    /// An index into the workspace's files, or why there is none.
    struct Result {
        int file = none;
        std::string problem;
    };

    Result load_main(const std::string& path);
    Result load_included(const std::string& name, int including_file);

    /// A file that is no source, undecoded.
    struct SideFile {
        std::string path;
        FileText bytes;
    };

    SideFile read_side_file(const std::string& path);
    /// From the main source's folder, or else a built-in one.
    SideFile read_shared(const std::string& name);

private:
    Result load(const std::string& path, bool built_in);
    FileText read(const std::string& path, bool built_in);
    Result add(const std::string& path, const FileText& bytes);

    Workspace& workspace_;
    const SourceReaders& readers_;
    std::vector<std::string>& files_read_;
    std::map<std::string, Result> known_;
    std::map<int, std::string> built_in_paths_;
    std::size_t bytes_ = 0;
    std::size_t lines_ = 0;
};

}  // namespace wordtime::assembler
