@echo off
rem Runs the dotclock.jar beside this file, or the one in DOTCLOCK_HOME, on Windows.
setlocal
set "jar=%~dp0dotclock.jar"
if defined DOTCLOCK_HOME set "jar=%DOTCLOCK_HOME%\dotclock.jar"
if not defined DOTCLOCK_HOME if not exist "%jar%" call :follow
if not exist "%jar%" goto lost
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME where /q java || goto missing
if defined JAVA_HOME if not exist "%java%" goto missing
"%java%" -XX:+UseSerialGC -Xms24m -Xmn8m -XX:MinHeapFreeRatio=10 -XX:MaxHeapFreeRatio=30 -XX:+IgnoreUnrecognizedVMOptions -XX:InlineSmallCode=500 -XX:Tier4BackEdgeThreshold=1000000 -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:follow
rem This file may be a link. A listing shows its target in brackets, perhaps relative to the link's folder.
set "link=%~f0"
pushd "%~dp0"
for /f "tokens=2 delims=[]" %%t in ('dir /a:l "%link%" 2^>nul') do set "jar=%%~dptdotclock.jar"
popd
exit /b

:lost
echo dotclock: cannot find dotclock.jar; set DOTCLOCK_HOME to the folder that holds it 1>&2
exit /b 1

:missing
echo dotclock: cannot find Java; install it, 17 or later, or set JAVA_HOME 1>&2
exit /b 1
