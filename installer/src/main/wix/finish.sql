-- What wixl cannot write, added by msibuild. One statement on each line.

-- The msbn command on the PATH of the machine or of the user.
CREATE TABLE `Environment` (`Environment` CHAR(72) NOT NULL, `Name` CHAR(255) NOT NULL LOCALIZABLE, `Value` CHAR(255) LOCALIZABLE, `Component_` CHAR(72) NOT NULL PRIMARY KEY `Environment`)
INSERT INTO `Environment` (`Environment`, `Name`, `Value`, `Component_`) VALUES ('Path', '=-@PATH@', '[~];[INSTALLDIR]', 'Location')
INSERT INTO `InstallExecuteSequence` (`Action`, `Sequence`) VALUES ('RemoveEnvironmentStrings', 3300)
INSERT INTO `InstallExecuteSequence` (`Action`, `Sequence`) VALUES ('WriteEnvironmentStrings', 5200)

-- Actions that run only when a failed installation is rolled back.
UPDATE `CustomAction` SET `Type` = @ROLLBACK@ WHERE `Action` = 'UndoSaveKeys'
UPDATE `CustomAction` SET `Type` = @ROLLBACK@ WHERE `Action` = 'UndoRestoreKeys'

-- wixl marks actions that set a property as not impersonated, which only a deferred action can be.
UPDATE `CustomAction` SET `Type` = 51 WHERE `Type` = 2099

-- It secures only the properties of the Upgrade table.
UPDATE `Property` SET `Value` = 'PREVIOUSFOUND;NEWERFOUND;PREVIOUSDIR;PREVIOUSADDIN;EXCELADDIN;INSTALLDIR' WHERE `Property` = 'SecureCustomProperties'
