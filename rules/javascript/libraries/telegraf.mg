# Telegraf: bot.telegram is a client that only sends, so using it runs none of the bot's listeners.

detached_member("telegram") :- imported_package("telegraf").
