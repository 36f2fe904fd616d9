// The two pipes between a forwarding DLL and the local server that it started.
//
// The server first sends the marshalled factory of each class. From then on it sends file names, and the DLL answers
// each with its full path, or with an empty message if it has none.
#pragma once
#include <stdbool.h>
#include <windows.h>

// The command line: the client's process, then the server's ends of the pipes, all as inherited handles.
#define LINK_ARGUMENTS L"/client %lu %lu %lu"

// What the server may do with the client's process: wait for its end, and ask for its id and program.
#define CLIENT_ACCESS (SYNCHRONIZE | PROCESS_QUERY_LIMITED_INFORMATION)

typedef struct {
  HANDLE in;
  HANDLE out;
} Link;

bool link_send(const Link *link, const void *bytes, DWORD size);

// Returns the next message with a wide zero after it, for free(); or null if the other side has gone.
void *link_receive(const Link *link, DWORD *size);

// Resolves a file name against this process's current folder. Returns a text for free(), or null.
wchar_t *full_path(const wchar_t *name);
