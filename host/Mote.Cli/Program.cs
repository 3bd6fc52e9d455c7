using Mote.Cli;

if (WideVectors.Relaunch(args) is { } exitCode)
{
    return exitCode;
}

Preloading.Start();
return CommandLine.Run(args);
