# Builds the two DLLs and the local server with MinGW-w64. Maven runs it, and passes JAVA_HOME and VERSION.
APP := ../../../target/app
WORK := ../../../target/native

CC64 := x86_64-w64-mingw32-gcc
CC32 := i686-w64-mingw32-gcc
WINDRES := x86_64-w64-mingw32-windres
CFLAGS := -std=gnu2x -O2 -Wall -Wextra -Werror -MMD -I. -Ijvm -isystem "$(JAVA_HOME)/include" \
  -DUNICODE -D_UNICODE -DCOBJMACROS -DCONST_VTABLE -D_WIN32_WINNT=0x0A00 -D__USE_MINGW_ANSI_STDIO=0
LDFLAGS := -s -static -Wl,--no-insert-timestamp,--dynamicbase,--nxcompat
LIBS := -lole32 -loleaut32 -ladvapi32 -lshlwapi -lntdll -luuid

COMMON := $(wildcard common/*.c)
JVM := $(wildcard jvm/*.c jvm/*.S)
DLL := $(wildcard dll/*.c registration/*.c)
SERVER := $(wildcard server/*.c)
objects = $(patsubst %,$(WORK)/$(1)/%.o,$(2))

all: $(APP)/msbn64.dll $(APP)/msbn32.dll $(APP)/msbn-server.exe

$(APP)/msbn64.dll: $(call objects,64,$(COMMON) $(JVM) $(DLL)) $(WORK)/msbn64.dll.res.o
	@mkdir -p $(@D)
	$(CC64) -shared $(LDFLAGS) -o $@ $^ $(LIBS)

$(APP)/msbn32.dll: $(call objects,32,$(COMMON) $(DLL)) $(WORK)/msbn32.dll.res.o
	@mkdir -p $(@D)
	$(CC32) -shared $(LDFLAGS) -Wl,--kill-at -o $@ $^ $(LIBS)

# Java runs on the main thread's stack, and events nest calls on it.
$(APP)/msbn-server.exe: $(call objects,64,$(COMMON) $(JVM) $(SERVER)) $(WORK)/msbn-server.exe.res.o
	@mkdir -p $(@D)
	$(CC64) -mwindows -municode $(LDFLAGS) -Wl,--stack,0x800000 -o $@ $^ $(LIBS)

$(WORK)/64/%.o: % Makefile
	@mkdir -p $(@D)
	$(CC64) $(CFLAGS) -c -o $@ $<

$(WORK)/32/%.o: % Makefile
	@mkdir -p $(@D)
	$(CC32) $(CFLAGS) -c -o $@ $<

comma := ,
$(WORK)/%.res.o: resources/version.rc resources/server.manifest ../../../pom.xml
	@mkdir -p $(@D)
	$(WINDRES) -Iresources -F $(if $(findstring 32,$*),pe-i386,pe-x86-64) $(if $(findstring .exe,$*),-DPROGRAM) \
	  -DFILE_NAME=$* -DVERSION=$(VERSION) -DNUMBERS=$(subst .,$(comma),$(firstword $(subst -, ,$(VERSION)))),0 $< $@

-include $(wildcard $(WORK)/*/*/*.d)
.PHONY: all
.DELETE_ON_ERROR:
