name: Google Forms

# 作文 (File responses)/我的周末 - Anna Berg.docx. Drive numbers a second file of the same name.
path: |
  [(（] (File\ responses|檔案回覆|檔案回應|文件回复) [)）] [^/]* /
  (?<title>[^/]+) \ -\  (?<learner_name>[^/]+?) (\ ?\([0-9]+\))? \.[^./]+ $

# The responses. "Username" is the address that the learner signed in with.
marks: ["timestamp|时间戳记|时间戳|タイムスタンプ|타임스탬프"]
columns:
  email: ["username|使用者名称|用户名", "emailaddress|电子邮件地址"]
