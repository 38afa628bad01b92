@echo off
rem Runs Stormbridge on the Java in STORMBRIDGE_JAVA_HOME, or else in JAVA_HOME, or else on the PATH.
rem Paths can hold parentheses and exclamation marks, so this script uses no blocks and no delayed expansion.
setlocal EnableExtensions DisableDelayedExpansion
rem A program in the current folder, which may hold downloads, is never run.
set "NoDefaultCurrentDirectoryInExePath=1"

rem Java cannot open a jar whose path has letters outside the system's code page. The short form of a path has none.
for %%F in ("%~dp0..\lib") do set "lib=%%~fsF"

set "version="
if defined STORMBRIDGE_JAVA_HOME set "home=%STORMBRIDGE_JAVA_HOME%"
if defined STORMBRIDGE_JAVA_HOME call :check_java
if not defined STORMBRIDGE_JAVA_HOME call :find_java
if not defined version echo stormbridge: no Java 17 or later found; install one, or set STORMBRIDGE_JAVA_HOME>&2
if not defined version exit /b 1

rem Java's own messages would go to standard output, among the results.
set "options=-XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr"
if %version% geq 22 set "options=%options% --enable-native-access=ALL-UNNAMED"
rem A copy of this script named mpqcli.cmd stands in for that tool.
if /i "%~n0"=="mpqcli" set "options=%options% -Dstormbridge.program=mpqcli"

rem Java refuses to start with two archives or two collectors, so the user's choice stands alone.
set "own=- %STORMBRIDGE_JAVA_OPTIONS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %_JAVA_OPTIONS%"
set "own=%own:"=%"
set "own=%own: @= VMOptionsFile%"
set "collector=-XX:+UseSerialGC"
if /i "%~1"=="serve" set "collector="
if /i "%~1"=="batch" set "collector="
if not "%own:GC=%"=="%own%" set "collector="
if not "%own:VMOptionsFile=%"=="%own%" set "collector="
set "cache=%LOCALAPPDATA%\stormbridge"
if not defined LOCALAPPDATA set "cache=off"
if defined STORMBRIDGE_CACHE set "cache=%STORMBRIDGE_CACHE%"
if not "%own:share=%"=="%own%" set "cache=off"
if not "%own:Archive=%"=="%own%" set "cache=off"
if not "%own:AOT=%"=="%own%" set "cache=off"
if not "%own:VMOptionsFile=%"=="%own%" set "cache=off"
set "classes="
if not "%cache%"=="off" call :choose_class_archive

rem The program writes UTF-8, so the console is set to that while it runs. Without "<nul", chcp would eat the input.
set "page="
for /f "tokens=2 delims=:." %%P in ('chcp 2^>nul ^<nul') do set "page=%%P"
if defined page chcp 65001 >nul <nul
"%home%\bin\java.exe" %options% %collector% %classes% %STORMBRIDGE_JAVA_OPTIONS% -jar "%lib%\stormbridge.jar" %*
set "status=%errorlevel%"
if defined page chcp %page% >nul <nul
exit /b %status%

rem Sets "home" and "version" to the first Java that is new enough.
:find_java
set "home=%JAVA_HOME%"
if defined home call :check_java
if defined version exit /b
set "program="
for %%J in (java.exe) do set "program=%%~$PATH:J"
if not defined program exit /b
for %%F in ("%program%\..\..") do set "home=%%~fF"
call :check_java
if defined version exit /b
rem Oracle's installer puts a stand-in on the PATH, and only Java itself can tell where that leads.
for /f "tokens=1,2,*" %%A in ('java.exe -XshowSettings:properties -version 2^>^&1 ^<nul') do if "%%A"=="java.home" set "home=%%C"
call :check_java
exit /b

rem Sets "version" if the folder "home" holds Java 17 or later.
:check_java
set "home=%home:"=%"
if not exist "%home%\bin\java.exe" exit /b
if not exist "%home%\release" exit /b
set release="0"
for /f "usebackq tokens=1,2 delims== " %%A in ("%home%\release") do if "%%A"=="JAVA_VERSION" set release=%%B
for /f "delims=.-" %%V in (%release%) do if %%V geq 17 set "version=%%V"
exit /b

rem Sets "classes" to the option that maps the archive of loaded classes, or else asks the program to make it.
rem The archive's name changes with the sizes and times of Java and of the jars. ClassArchive.java tells the rest.
:choose_class_archive
set "stamp=0"
for %%J in ("%home%\lib\modules" "%lib%\*.jar") do for /f "tokens=1-7 delims=/.-: " %%A in ("%%~zJ %%~tJ") do call :fold %%A 1%%B 1%%C 1%%D 1%%E 1%%F 1%%G
set "place=%lib:\=_%"
set "place=%place::=_%"
set "archive=%cache%\classes_%place:~-160%_%version%-%stamp%"
set classes="-Dstormbridge.archive.wanted=%archive%"
if not exist "%archive%" exit /b
if %version% geq 25 set classes="-XX:AOTCache=%archive%"
if %version% lss 25 set classes="-XX:SharedArchiveFile=%archive%"
exit /b

rem Mixes numbers into "stamp". A part of a date has a 1 in front, or 08 would be octal; a word such as PM is skipped.
:fold
for %%N in (%*) do set /a "stamp=(stamp*31+%%N)&0x3FFFFFF" 2>nul
exit /b
